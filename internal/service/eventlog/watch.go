package eventlog

import (
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
)

// Watch sends an empty Update at once, and after each batch of events that has one of the types. That tells nothing, so
// no right is checked: the receiver reads again what its viewer may see.
func (c *Connection) Watch(types []string, receiver Receiver) *Subscription {
	s := &Subscription{connection: c, receiver: receiver, watchedTypes: types}
	c.reader.subscribe(s)
	s.sendEvent(&Update{})
	return s
}

func (s *Subscription) isWatch() bool { return s.watchedTypes != nil }

// wakeWatches serves those of the subscribers that come from Watch, and gives the others.
func wakeWatches(subscribers []subscriber, events []*domain.Event) []subscriber {
	return slices.DeleteFunc(subscribers, func(s subscriber) bool {
		isWatched := func(e *domain.Event) bool { return slices.Contains(s.watchedTypes, e.Type) }
		if s.isWatch() && slices.ContainsFunc(events, isWatched) {
			s.sendEvent(&Update{})
		}
		return s.isWatch()
	})
}
