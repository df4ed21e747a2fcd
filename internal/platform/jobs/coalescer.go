package jobs

import "sync"

// coalescer turns any number of calls for a task that is in progress into one more run after it.
type coalescer struct {
	mu sync.Mutex
	// again has an entry for each task in progress.
	again map[Task]bool
}

func (c *coalescer) run(task Task, work func()) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.again == nil {
		c.again = map[Task]bool{}
	}
	_, isRunning := c.again[task]
	c.again[task] = true
	if isRunning {
		return
	}
	defer delete(c.again, task)
	for c.again[task] {
		c.again[task] = false
		func() {
			c.mu.Unlock()
			defer c.mu.Lock()
			work()
		}()
	}
}
