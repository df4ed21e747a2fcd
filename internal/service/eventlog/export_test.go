package eventlog

// EntryCount counts what the hub keeps: its readers, and their connections, subscriptions and pending checks.
func (h *Hub) EntryCount() int {
	h.mu.Lock()
	defer h.mu.Unlock()

	count := 0
	for _, r := range h.readers {
		r.mu.Lock()
		count += 1 + len(r.connections) + len(r.subscriptions) + len(r.nextCheckAt)
		r.mu.Unlock()
	}
	return count
}
