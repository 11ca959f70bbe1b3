[Global=Window, Exposed=Window]
interface Window {
  [SameObject] readonly attribute Navigator navigator;
};

[Exposed=Window]
interface Navigator {
  readonly attribute DOMString platform;
};
