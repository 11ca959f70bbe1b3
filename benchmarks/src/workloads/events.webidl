dictionary EventInit {
  boolean cancelable = false;
};

dictionary ListenerOptions {
  boolean capture = false;
};

callback interface EventListener {
  undefined handleEvent(Event event);
};

[Exposed=Window]
interface Event {
  constructor(DOMString type, optional EventInit init = {});
  readonly attribute DOMString type;
  readonly attribute boolean cancelable;
  readonly attribute EventTarget? target;
};

[Exposed=Window]
interface EventTarget {
  constructor();
  undefined addEventListener(DOMString type, EventListener? listener, optional ListenerOptions options = {});
  undefined removeEventListener(DOMString type, EventListener? listener, optional ListenerOptions options = {});
  boolean dispatchEvent(Event event);
};
