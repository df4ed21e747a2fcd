package jobs

import "testing"

func TestCallsDuringARunBecomeOneMoreRun(t *testing.T) {
	var c coalescer
	var runs, otherRuns int
	c.run(Task{Name: "a"}, func() {
		runs++
		if runs > 1 {
			return
		}
		for range 5 {
			c.run(Task{Name: "a"}, func() { t.Error("one task ran twice at once") })
		}
		c.run(Task{Name: "b"}, func() { otherRuns++ })
	})
	if runs != 2 || otherRuns != 1 {
		t.Errorf("the task ran %d times, and the other one %d", runs, otherRuns)
	}
}

func TestATaskRunsAgainAfterAPanic(t *testing.T) {
	var c coalescer
	func() {
		defer func() { _ = recover() }()
		c.run(Task{}, func() { panic("broken") })
	}()
	hasRun := false
	c.run(Task{}, func() { hasRun = true })
	if !hasRun {
		t.Error("the task is stuck")
	}
}
