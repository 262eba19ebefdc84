// These merge with the full interfaces of the "dom" or "webworker" library, and stand in where a program has neither.

interface GPUDevice {
  label: string;
}

interface GPUBuffer {
  readonly size: number;
}

interface GPUCommandEncoder {
  label: string;
}
