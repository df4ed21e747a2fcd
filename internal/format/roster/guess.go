package roster

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/countersign-io/countersign/internal/format/sheet"
)

// sampleSize is how many rows show what a column holds.
const sampleSize = 1_000

// guesser finds the fields of columns whose headings are not known, by their words and their values. A column that
// fits nothing, or that two could be, stays unread.
type guesser struct {
	*header
	table *sheet.Table
	// sample has the first rows.
	sample   []sheet.Row
	warnings []Problem
}

func guessColumns(h *header, table *sheet.Table) (warnings []Problem, err error) {
	if len(h.freeColumns()) == 0 {
		return nil, nil
	}
	g := guesser{header: h, table: table}
	for r, err := range table.Rows() {
		if err != nil {
			return nil, err
		}
		if len(g.sample) == sampleSize {
			break
		}
		if r.Problem == "" && !totalLabels[sheet.Fold(firstText(r))] {
			r.Cells = slices.Clone(r.Cells[:min(len(r.Cells), sheet.MaxColumns)])
			g.sample = append(g.sample, r)
		}
	}

	known := maps.Clone(h.columns)
	g.guessByWords()
	g.settleUnit()
	for _, field := range []Field{FieldShare, FieldEndsOn} {
		// They belong to a unit, so without one a guess would only stop the import.
		if _, isKnown := known[field]; !isKnown && !g.has(FieldUnit) {
			delete(g.columns, field)
		}
	}
	g.guessTenure()
	g.guessByValues(FieldEmail, readForAddresses, g.holdsOwnAddresses)
	g.guessByValues(FieldShare, readForShares, g.holdsWhole)
	return g.warnings, nil
}

func (g *guesser) guessByWords() {
	candidates := map[Field][]int{}
	for _, column := range g.freeColumns() {
		field := fieldByWords(g.titles[column])
		if field != "" && (len(g.values(column)) == 0 || g.mostlyFits(column, valueCheck(field))) {
			candidates[field] = append(candidates[field], column)
		}
	}

	// The name comes first, since it says whose the other columns must be.
	order := []Field{FieldGivenName, FieldName}
	for _, field := range append(order, slices.Sorted(maps.Keys(candidates))...) {
		// Beside a name, a column such as "Contact" is someone else's.
		isSecondName := field == FieldName && g.hasName()
		if !g.has(field) && !isSecondName {
			g.choose(field, candidates[field])
		}
		delete(candidates, field)
	}
}

// choose gives the field to the one candidate that has values and is about the person whom the row names.
func (g *guesser) choose(field Field, columns []int) {
	person := g.tenureOfName()
	columns = slices.DeleteFunc(columns, func(column int) bool {
		whose := tenureOfHeading(g.titles[column])
		return whose != "" && person != "" && whose != person
	})
	if filled := slices.DeleteFunc(slices.Clone(columns), g.isEmpty); len(filled) > 0 {
		columns = filled
	}

	switch {
	case len(columns) == 1:
		g.columns[field] = columns[0]
	case len(columns) > 1 && !g.isEmpty(columns[0]):
		g.warn(columns[1], fmt.Sprintf("Either %s or %s could be the %s, so neither is read. Say which it is.",
			sheet.Quote(g.titles[columns[0]]), sheet.Quote(g.titles[columns[1]]), field))
	}
}

// valueCheck is what most values of a column must pass. It is loose, so that a damaged value becomes a problem.
func valueCheck(field Field) func(string) bool {
	switch field {
	case FieldEmail:
		return func(text string) bool { return strings.Contains(text, "@") }
	case FieldShare, FieldEndsOn:
		return func(text string) bool { return strings.ContainsFunc(text, unicode.IsNumber) }
	case FieldLocale:
		return func(text string) bool { return ParseLocale(text) != "" }
	case FieldName, FieldGivenName, FieldMiddleName, FieldSurname:
		return func(text string) bool {
			return strings.ContainsFunc(text, unicode.IsLetter) && !isEmail(text) && !isAnswer(text) && !isRelation(text)
		}
	default:
		return func(text string) bool { return !yesOrNoWords[sheet.Fold(text)] }
	}
}

// settleUnit reads a door as the unit, and a floor as the unit or as the start of its name, where they are needed.
func (g *guesser) settleUnit() {
	hasDoor := g.has(fieldDoor) && !g.has(FieldUnit)
	if hasDoor {
		g.move(fieldDoor, FieldUnit)
	}
	delete(g.columns, fieldDoor)

	floor, hasFloor := g.columns[FieldFloor]
	switch {
	case !hasFloor || hasDoor || g.isAssigned[floor]:
	case !g.has(FieldUnit) && headerKey(g.titles[floor]) == "piso": // In Spain also the flat itself.
		g.move(FieldFloor, FieldUnit)
	case !g.repeatsUnitsAcrossFloors():
		delete(g.columns, FieldFloor)
	}
}

func (g *guesser) repeatsUnitsAcrossFloors() bool {
	floors := map[string]string{}
	for _, r := range g.sample {
		floor := g.valueIn(r, FieldFloor)
		if floor == "" || g.valueIn(r, FieldUnit) == "" {
			continue
		}
		unit := g.valueIn(r, FieldBuilding) + "\n" + g.valueIn(r, FieldEntrance) + "\n" + g.valueIn(r, FieldUnit)
		if known, ok := floors[unit]; ok && known != floor {
			return true
		}
		floors[unit] = floor
	}
	return false
}

// guessTenure finds a column such as "Type" that says owner or tenant, or one such as "Tenant" that says yes or no.
func (g *guesser) guessTenure() {
	g.guessByValues(FieldRelation, readForRelations, func(column int) bool {
		hasTenure := slices.ContainsFunc(g.values(column), func(text string) bool { return TenureOf(text) != "" })
		return hasTenure && g.mostlyFits(column, isRelation)
	})

	// With a tick in one of two columns, only the tenants' tells who does not sign.
	for _, tenure := range []Tenure{Tenant, Owner} {
		g.guessByValues(FieldSignsForUnit, readForTenure, func(column int) bool {
			title := g.titles[column]
			return tenureOfHeading(title) == tenure && isOnlyTenure(title) && g.mostlyFits(column, isAnswer)
		})
	}
}

const (
	readForAddresses = "This column was read because it holds e-mail addresses. Leave it out if it means something else."
	readForShares    = "This column was read because it holds shares that add up to a whole. " +
		"Leave it out if it means something else."
	readForRelations = "This column was read because it holds owners and tenants. " +
		"Leave it out if it means something else."
	readForTenure = "This column was read because it holds who is an owner or a tenant. " +
		"Leave it out if it means something else."
)

// guessByValues gives the field to the one free column that holds it, and says so.
func (g *guesser) guessByValues(field Field, warning string, holdsField func(column int) bool) {
	if g.has(field) {
		return
	}
	columns := slices.DeleteFunc(g.freeColumns(), func(column int) bool { return !holdsField(column) })
	if len(columns) != 1 || isAboutThirdParty(g.titles[columns[0]]) {
		return
	}
	g.columns[field] = columns[0]
	g.warn(columns[0], warning)
}

// holdsOwnAddresses is false for an agent's one address on every row, and for the owner's on a tenant's row.
func (g *guesser) holdsOwnAddresses(column int) bool {
	if !g.mostlyFits(column, isEmail) {
		return false
	}
	values := g.values(column)
	distinct := slices.Compact(slices.Sorted(slices.Values(values)))
	whose := tenureOfHeading(g.titles[column])
	return 2*len(distinct) >= len(values) && (whose == "" || whose == g.tenureOfName())
}

// holdsWhole reports percentages or fractions that, once for each unit, make 100% or 1.
func (g *guesser) holdsWhole(column int) bool {
	const roundingError = 0.005
	byUnit := map[string]float64{}
	for _, r := range g.sample {
		c := r.Cell(column)
		if !c.HasContent() {
			continue
		}
		part, ok := g.partOfWhole(c)
		if !ok {
			return false
		}
		var unit string
		for _, field := range append([]Field{FieldUnit}, unitPrefixes...) {
			unit += g.valueIn(r, field) + "\n"
		}
		byUnit[unit] = part
	}

	var sum float64
	for _, part := range byUnit {
		sum += part
	}
	return len(byUnit) > 1 && sum > 1-roundingError && sum < 1+roundingError
}

func (g *guesser) partOfWhole(c sheet.Cell) (part float64, ok bool) {
	if fraction := fractionIn(c); fraction != nil {
		part, _ = fraction.Float64()
		return part, true
	}
	percent, err := strconv.ParseFloat(g.table.Numbers([]sheet.Cell{c})[0].Text, 64)
	return percent / 100, err == nil && c.IsPercentage()
}

func (g *guesser) warn(column int, message string) {
	g.warnings = append(g.warnings, Problem{Line: g.line, Column: g.labels()[column], Message: message})
}

func (g *guesser) valueIn(r sheet.Row, field Field) string { return g.cell(r, field).Stored() }

// values leaves out empty cells and placeholders.
func (g *guesser) values(column int) []string {
	var values []string
	for _, r := range g.sample {
		if text := r.Cell(column).Stored(); text != "" && !sheet.IsPlaceholder(text) {
			values = append(values, text)
		}
	}
	return values
}

func (g *guesser) isEmpty(column int) bool { return len(g.values(column)) == 0 }

// mostlyFits says whether at least half of a column's values pass, and at least one.
func (g *guesser) mostlyFits(column int, fits func(string) bool) bool {
	values := g.values(column)
	misfits := len(slices.DeleteFunc(slices.Clone(values), fits))
	return len(values) > 0 && 2*misfits <= len(values)
}
