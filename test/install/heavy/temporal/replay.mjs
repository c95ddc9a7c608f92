// Bundles the workflow and runs it as a worker does. A replay needs no server.
import { resolve } from 'node:path';
import { Worker } from '@temporalio/worker';

const taskQueue = { name: 'test' };
const events = Object.entries({
  WorkflowExecutionStarted: {
    workflowType: { name: 'main' },
    taskQueue,
    originalExecutionRunId: 'run',
    firstExecutionRunId: 'run',
    attempt: 1,
    workflowTaskTimeout: '10s',
  },
  WorkflowTaskScheduled: { taskQueue, attempt: 1 },
  WorkflowTaskStarted: { scheduledEventId: '2' },
  WorkflowTaskCompleted: { scheduledEventId: '2', startedEventId: '3' },
  WorkflowExecutionCompleted: { workflowTaskCompletedEventId: '4' },
}).map(([eventType, attributes], i) => ({
  eventId: String(i + 1),
  eventTime: '2026-01-01T00:00:00Z',
  eventType,
  [`w${eventType.slice(1)}EventAttributes`]: attributes,
}));

const print = { fn: (_, text) => console.log(text), callDuringReplay: true };
await Worker.runReplayHistory(
  { workflowsPath: resolve('workflow.js'), sinks: { test: { print } } },
  { events },
);
