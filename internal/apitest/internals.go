package apitest

import "github.com/jackc/pgx/v5"

// SendDue turns the logged events into deliveries, and makes one attempt at each that is due.
func (n *Node) SendDue() {
	n.T.Helper()
	if err := n.App.Delivery.ForEachDueQueue(n.T.Context(), n.App.Delivery.Drain); err != nil {
		n.T.Fatal(err)
	}
}

// TablesWith names the tables that hold a text, in any letter case, or its bytes. It reads each row as JSON.
func (n *Node) TablesWith(text string) []string {
	n.T.Helper()
	const query = `select tablename::text from pg_tables where schemaname in ('public', 'jobs')
		and query_to_xml(format(
			'select 1 as found from %I.%I t, lower(to_jsonb(t)::text) whole where strpos(whole, %L) + strpos(whole, %L) > 0',
			schemaname, tablename, lower($1), encode(convert_to($1, 'UTF8'), 'hex')), false, true, '')::text <> ''`
	rows, _ := n.Superuser().Query(n.T.Context(), query, text) // CollectRows reports its error.
	tables, err := pgx.CollectRows(rows, pgx.RowTo[string])
	if err != nil {
		n.T.Fatal(err)
	}
	return tables
}
