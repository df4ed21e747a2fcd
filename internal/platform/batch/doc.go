// Package batch keeps many concurrent calls for one key from each taking a database connection.
//
// A [Batcher] lets calls that arrive at the same moment share one trip to the database. No call waits for a batch to
// fill: a lone call starts at once, and those that arrive while it runs make up the next batch.
//
// A [Limiter] lets only a few calls for a key run at once. The others wait in memory, in the order of their arrival.
package batch
