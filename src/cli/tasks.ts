/** The work that a worker thread can be given. Each task loads its code when it is first run. */
const TASKS = {
  verifyFile: async () => (await import('../io/verify-task.js')).verifyFile,
  judgeJobs: async () => (await import('../grade/judge-task.js')).judgeJobs,
  searchSubtree: async () => (await import('../io/shortest-task.js')).searchSubtree,
} satisfies Record<string, () => Promise<(input: never) => unknown>>;

export type TaskName = keyof typeof TASKS;
type Signature<Load> = Load extends () => Promise<(input: infer Input) => infer Output>
  ? { input: Input; output: Awaited<Output> }
  : never;
export type TaskInput<Name extends TaskName> = Signature<(typeof TASKS)[Name]>['input'];
export type TaskOutput<Name extends TaskName> = Signature<(typeof TASKS)[Name]>['output'];

/** The entry of a worker thread. */
export async function runTask<Name extends TaskName>({
  task,
  input,
}: {
  task: Name;
  input: TaskInput<Name>;
}): Promise<TaskOutput<Name>> {
  const load: () => Promise<unknown> = TASKS[task];
  const work = (await load()) as (input: TaskInput<Name>) => TaskOutput<Name>;
  return work(input);
}
