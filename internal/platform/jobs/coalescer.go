package jobs

import "sync"

// coalescer turns any number of calls for a task that is in progress into one more run after it.
type coalescer struct {
	mu sync.Mutex
	// needsRun has an entry for each task in progress. It is true if the task was asked for since its run began.
	needsRun map[Task]bool
}

// run calls work, unless task is in progress: then it returns at once, and the call in progress repeats its work.
func (c *coalescer) run(task Task, work func()) {
	c.mu.Lock()
	defer c.mu.Unlock()

	if c.needsRun == nil {
		c.needsRun = map[Task]bool{}
	}
	_, isRunning := c.needsRun[task]
	c.needsRun[task] = true
	if isRunning {
		return
	}

	defer delete(c.needsRun, task)
	for c.needsRun[task] {
		c.needsRun[task] = false
		c.runUnlocked(work)
	}
}

// runUnlocked releases c.mu during work, and takes it again even if work panics.
func (c *coalescer) runUnlocked(work func()) {
	c.mu.Unlock()
	defer c.mu.Lock()
	work()
}
