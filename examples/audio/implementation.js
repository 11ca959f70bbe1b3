// Just enough of Web Audio to render a constant source whose level follows a curve.

export class AudioParam {
  #curves = [];

  constructor(value) {
    this.value = value;
  }

  /** `values` is an array, or with typed sequences a Float32Array. Either is the bindings' own copy. */
  setValueCurveAtTime(values, startTime, duration) {
    this.#curves.push({ values, startTime, duration });
    return this;
  }

  cancelScheduledValues(cancelTime) {
    this.#curves = this.#curves.filter(({ startTime, duration }) => startTime + duration <= cancelTime);
    return this;
  }

  valueAt(time) {
    const curve = this.#curves.findLast(({ startTime }) => startTime <= time);
    if (curve === undefined) return this.value;
    const { values, startTime, duration } = curve;
    const position = Math.min((time - startTime) / duration, 1) * (values.length - 1);
    const [before, after] = [values[Math.floor(position)], values[Math.ceil(position)]];
    return before + (after - before) * (position % 1);
  }
}

export class AudioDestinationNode {
  sources = new Set();
}

export class ConstantSourceNode {
  startTime = Infinity;

  constructor(_context, { offset }) {
    this.offset = new AudioParam(offset);
  }

  connect(destination) {
    destination.sources.add(this);
    return destination;
  }

  start(when) {
    this.startTime = when;
  }
}

export class AudioBuffer {
  constructor({ length }) {
    this.samples = new Float32Array(length);
  }

  getChannelData() {
    return this.samples;
  }
}

export class OfflineAudioContext {
  destination = new AudioDestinationNode();

  constructor({ length, sampleRate }) {
    this.length = length;
    this.sampleRate = sampleRate;
  }

  async startRendering() {
    const buffer = new AudioBuffer(this);
    for (const { offset, startTime } of this.destination.sources) {
      for (let i = Math.ceil(startTime * this.sampleRate); i < this.length; i++) {
        buffer.samples[i] += offset.valueAt(i / this.sampleRate);
      }
    }
    return buffer;
  }
}
