/** A callback that is told what the run is doing, and how far it has got if that can be counted. */
export type Progress = (activity: string, done?: number, total?: number) => void;
