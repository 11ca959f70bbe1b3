export class Path {
  coordinates = [];

  add(source) {
    for (const coordinate of source instanceof Path ? source.coordinates.slice() : source)
      this.coordinates.push(coordinate);
  }
}

/** A grey picture, with a byte for each pixel. */
export class Bitmap {
  constructor(width, height) {
    this.width = width;
    this.height = height;
    this.levels = new Uint8ClampedArray(width * height);
  }

  putLevels(levels) {
    this.levels.set(levels.subarray(0, this.levels.length));
  }

  plot({ coordinates }, level) {
    for (let i = 0; i + 1 < coordinates.length; i += 2) {
      const index = this.#indexOf(Math.round(coordinates[i]), Math.round(coordinates[i + 1]));
      if (index !== undefined) this.levels[index] = level;
    }
  }

  levelAt(x, y) {
    return this.levels[this.#indexOf(x, y)] ?? 0;
  }

  #indexOf(x, y) {
    return x >= 0 && x < this.width && y >= 0 && y < this.height ? y * this.width + x : undefined;
  }
}
