// Package eventlog numbers committed events, extends the signed log with them, and fans them out to subscribers.
//
// # The log
//
// A change queues its events in its own transaction, after taking its row lock, so the events of one document are
// queued in the order in which they happened. After the commit a sequencer moves the queue into the log. It holds the
// lock on the log's head, so positions have no gaps and no two checkpoints disagree, whichever node does the work. The
// first event after a pause is sequenced at once, and those that follow in batches.
//
// # The hub
//
// Each node reads the log of every organization that has a connection to it, from one goroutine for each. NOTIFY only
// wakes that reader, and a timer covers one that is lost. For each batch of events the reader
//
//  1. reloads the viewers whose rights the batch changes, and closes the connections of those who are gone;
//  2. loads who has access to each document in the batch, for all of its subscribers at once;
//  3. sends the events, and ends the subscriptions that have lost their document.
//
// So access is decided after an event was committed and before it is sent, by statements whose number does not depend
// on the subscribers. A subscription that is behind reads the log by itself, under row security, until it has caught
// up.
package eventlog
