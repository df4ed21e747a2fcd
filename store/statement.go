package store

import (
	"strconv"
	"strings"
)

// statement collects the arguments and conditions of a query whose shape depends on a filter. Values only ever become
// arguments, so the number of shapes is small and each is prepared once.
type statement struct {
	args       []any
	conditions []string
}

// arg returns the placeholder for a value.
func (s *statement) arg(value any, sqlType string) string {
	s.args = append(s.args, value)
	return "$" + strconv.Itoa(len(s.args)) + "::" + sqlType
}

// where adds a condition.
func (s *statement) where(condition string) { s.conditions = append(s.conditions, condition) }

// whereIfSet adds the condition "left value", unless value is nil.
func whereIfSet[T any](s *statement, left string, value *T, sqlType string) {
	if value != nil {
		s.where(left + " " + s.arg(*value, sqlType))
	}
}

func (s *statement) whereClause() string {
	if len(s.conditions) == 0 {
		return "true"
	}
	return strings.Join(s.conditions, " and ")
}
