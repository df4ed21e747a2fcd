package telemetry

import (
	"context"
	"time"

	"github.com/prometheus/client_golang/prometheus"
)

// Gauges are read at each scrape.
type Gauges struct {
	Version     string
	Sockets     func() int
	Connections func() (inUse, idle, most int)
	Backlog     func(context.Context) (events int, wait time.Duration, err error)
}

var (
	build       = prometheus.NewDesc("countersign_build_info", "The release that runs.", []string{"version"}, nil)
	sockets     = prometheus.NewDesc("countersign_sockets", "Open WebSocket and SSE connections.", nil, nil)
	connections = prometheus.NewDesc("countersign_pool_connections", "Connections of the pool for requests.", []string{"state"}, nil)
	poolSize    = prometheus.NewDesc("countersign_pool_max_connections", "The most connections that the pool opens.", nil, nil)
	databaseUp  = prometheus.NewDesc("countersign_database_up", "Whether the database answered this scrape.", nil, nil)
	waiting     = prometheus.NewDesc("countersign_event_log_backlog_events", "Committed events of all nodes that are not logged yet.", nil, nil)
	longestWait = prometheus.NewDesc("countersign_event_log_backlog_seconds", "The age of the oldest of them.", nil, nil)
)

// Describe implements prometheus.Collector.
func (Gauges) Describe(out chan<- *prometheus.Desc) {
	for _, desc := range []*prometheus.Desc{build, sockets, connections, poolSize, databaseUp, waiting, longestWait} {
		out <- desc
	}
}

// Collect implements prometheus.Collector. It works while the database is down, which is when it is needed.
func (g Gauges) Collect(out chan<- prometheus.Metric) {
	gauge := func(desc *prometheus.Desc, value float64, labels ...string) {
		out <- prometheus.MustNewConstMetric(desc, prometheus.GaugeValue, value, labels...)
	}
	inUse, idle, most := g.Connections()
	gauge(build, 1, g.Version)
	gauge(sockets, float64(g.Sockets()))
	gauge(connections, float64(inUse), "in_use")
	gauge(connections, float64(idle), "idle")
	gauge(poolSize, float64(most))

	ctx, cancel := context.WithTimeout(context.Background(), 3*time.Second)
	defer cancel()
	events, wait, err := g.Backlog(ctx)
	if err != nil {
		gauge(databaseUp, 0)
		return
	}
	gauge(databaseUp, 1)
	gauge(waiting, float64(events))
	gauge(longestWait, wait.Seconds())
}
