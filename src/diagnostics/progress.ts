/** Told what the run is doing, and how far that has got where it can be counted. */
export type Progress = (activity: string, done?: number, total?: number) => void;
