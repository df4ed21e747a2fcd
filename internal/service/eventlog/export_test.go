package eventlog

// Held counts what the hub keeps: its readers, and their connections, subscriptions and pending checks.
func (h *Hub) Held() (held int) {
	h.mu.Lock()
	defer h.mu.Unlock()
	for _, r := range h.readers {
		r.mu.Lock()
		held += 1 + len(r.connections) + len(r.subscriptions) + len(r.checkAt)
		r.mu.Unlock()
	}
	return held
}
