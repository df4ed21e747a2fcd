package stamp

import (
	"maps"
	"slices"
	"strings"

	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"
)

// The flags of a form field.
const (
	flagReadOnly   = 1 << 0
	flagRequired   = 1 << 1
	flagPassword   = 1 << 13
	flagRadio      = 1 << 15
	flagPushButton = 1 << 16
)

// The flags of an annotation.
const (
	flagHidden = 1 << 1
	flagNoView = 1 << 5
)

const stateOff = "Off"

// widget is one place where a field of the PDF's own form shows.
type widget struct {
	dict types.Dict
	// field has the widget's entries, and those that it inherits.
	field    types.Dict
	name     string
	kind     string // Tx, Btn, Ch or Sig
	flags    int
	rect     rect
	isHidden bool
}

func (o *objects) isWidget(annotation types.Object) bool {
	return o.name(o.dict(annotation)["Subtype"]) == "Widget"
}

func (o *objects) readWidgets(page types.Dict) []widget {
	var widgets []widget
	for _, annotation := range o.array(page["Annots"]) {
		if o.isWidget(annotation) {
			widgets = append(widgets, o.readWidget(o.dict(annotation)))
		}
	}
	return widgets
}

func (o *objects) readWidget(dict types.Dict) widget {
	field := types.Dict{}
	var names []string
	node := dict
	for depth := 0; node != nil && depth < maxDepth; depth++ {
		for key, value := range node {
			if field[key] == nil {
				field[key] = value
			}
		}
		if name := o.text(node["T"]); name != "" {
			names = append(names, name)
		}
		node = o.dict(node["Parent"])
	}
	slices.Reverse(names)

	box := o.rect(dict["Rect"])
	return widget{
		dict:     dict,
		field:    field,
		name:     strings.Join(names, "."),
		kind:     o.name(field["FT"]),
		flags:    int(o.number(field["Ff"])),
		rect:     box,
		isHidden: box.isEmpty() || int(o.number(dict["F"]))&(flagHidden|flagNoView) != 0,
	}
}

// suggestWidget leaves out what nobody can fill in. A field that already has a value is never required.
func (o *objects) suggestWidget(page *pdfPage, w widget) (_ SuggestedField, isField bool) {
	if w.isHidden || w.flags&(flagReadOnly|flagPassword|flagPushButton) != 0 {
		return SuggestedField{}, false
	}
	field := SuggestedField{
		Name:       w.name,
		Label:      o.text(w.field["TU"]),
		IsRequired: w.flags&flagRequired != 0 && o.typedValue(w) == "",
		Areas:      page.view.areasOf(page.number, page.view.toShown().apply(w.rect)),
	}

	switch {
	case w.kind == "Tx" && o.isDateField(w):
		field.Type = typeDate
	case w.kind == "Tx":
		field.Type = typeText
	case w.kind == "Ch":
		field.Type = typeChoice
		for _, option := range o.options(w) {
			field.Choices = append(field.Choices, option.shown)
		}
	case w.kind == "Btn" && w.flags&flagRadio != 0:
		// A choice is printed as text, for which a radio button has no room.
		field.Type = typeChoice
		field.Choices = o.radioChoices(w)
		field.Areas = nil
	case w.kind == "Btn":
		field.Type = typeCheckbox
	case w.kind == "Sig" && o.dict(w.field["V"]) == nil:
		field.Type = typeSignature
		field.IsRequired = true
	default:
		return SuggestedField{}, false
	}
	return field, true
}

// isDateField knows a date by the script with which Acrobat formats one.
func (o *objects) isDateField(w widget) bool {
	format := o.dict(o.dict(w.field["AA"])["F"])
	return strings.Contains(o.text(format["JS"]), "AFDate_")
}

// option is an entry of a list or a drop-down.
type option struct {
	stored string
	shown  string
}

func (o *objects) options(w widget) []option {
	var options []option
	for _, entry := range o.array(w.field["Opt"]) {
		if pair := o.array(entry); len(pair) == 2 {
			options = append(options, option{stored: o.text(pair[0]), shown: o.text(pair[1])})
		} else {
			options = append(options, option{stored: o.text(entry), shown: o.text(entry)})
		}
	}
	return options
}

// radioChoices are the group's options if it lists them, and else the name of this button's state.
func (o *objects) radioChoices(w widget) []string {
	var choices []string
	for _, option := range o.options(w) {
		choices = append(choices, option.shown)
	}
	if len(choices) > 0 {
		return choices
	}
	states := slices.Sorted(maps.Keys(o.dict(o.dict(w.dict["AP"])["N"])))
	return slices.DeleteFunc(states, func(state string) bool { return state == stateOff })
}

// typedValue is what a text field or a list shows.
func (o *objects) typedValue(w widget) string {
	if w.flags&flagPassword != 0 {
		return ""
	}
	values := o.array(w.field["V"])
	if values == nil {
		values = types.Array{w.field["V"]}
	}

	options := o.options(w)
	var texts []string
	for _, value := range values {
		text := o.text(value)
		if index := slices.IndexFunc(options, func(o option) bool { return o.stored == text }); index >= 0 {
			text = options[index].shown
		}
		texts = append(texts, text)
	}
	return strings.TrimSpace(strings.Join(texts, ", "))
}
