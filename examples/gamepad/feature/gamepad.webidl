[Exposed=Window]
interface Gamepad {
  readonly attribute DOMString id;
  readonly attribute unsigned long index;
};

[ImplementedAs=NavigatorGamepad]
partial interface Navigator {
  sequence<Gamepad> getGamepads();
  Gamepad connectGamepad(DOMString name);
};
