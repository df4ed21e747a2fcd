package stamp

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"

	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"

	"github.com/countersign-io/countersign/internal/format/pdf"
)

const (
	defaultFieldSize = 12
	fieldLeading     = 1.5
)

var (
	fontSizePattern = regexp.MustCompile(`([\d.]+)\s+Tf`)
	// showsTextPattern matches a string that is shown, or a form that could show one.
	showsTextPattern = regexp.MustCompile(`[^(<\[\s]\s*[)>\]]\s*(Tj|TJ|'|")|\sDo\b`)
)

// flattenWidgets makes the file's own form part of the page. Left as it is, it would lie over the marks, and anybody
// could type into the copy.
func (p *pdfPrinter) flattenWidgets(overlay *canvas, page *pdfPage) {
	if len(page.widgets) == 0 {
		return
	}
	page.dict["Annots"] = slices.DeleteFunc(slices.Clone(p.array(page.dict["Annots"])), p.isWidget)
	for _, w := range page.widgets {
		if !w.isHidden {
			p.flatten(overlay, w)
		}
	}
}

// flatten draws a widget's stored appearance, and its value where a reader would make that itself.
func (p *pdfPrinter) flatten(overlay *canvas, w widget) {
	appearance, hasAppearance := p.appearanceOf(w)
	value := ""
	if w.kind == "Tx" || w.kind == "Ch" {
		value = p.typedValue(w)
	}
	showsValue := value != "" && hasAppearance && showsTextPattern.Match(p.decode(appearance))
	if showsValue && p.isTrue(p.form["NeedAppearances"]) {
		// The stored appearance may be of an earlier value.
		hasAppearance = false
		showsValue = false
	}

	if hasAppearance {
		p.placeAppearance(overlay, w, appearance)
	} else {
		p.drawFrame(overlay, w)
	}

	turned := view{box: w.rect, rotation: quarterTurns(p.number(p.dict(w.dict["MK"])["R"]))}
	box := uprightView(turned.size()).box
	switch {
	case value != "" && !showsValue:
		style := pdf.Style{Face: pdf.Sans, Size: p.fontSize(w), Color: pdf.Gray(0)}
		// A field is often no higher than its font, without the space between lines for which fit allows.
		room := padded(padded(box))
		room.bottom -= fieldLeading
		room.top += fieldLeading
		overlay.within(turned, func() { overlay.fit(style, room, value) })
	case w.kind == "Btn" && !hasAppearance && p.stateOf(w) != stateOff:
		overlay.within(turned, func() { overlay.tick(box) })
	}
}

// stateOf is that of a checkbox or a radio button. The value of a group does not tell which of its buttons is on.
func (p *pdfPrinter) stateOf(w widget) string {
	state := p.name(w.dict["AS"])
	value := p.name(w.field["V"])
	hasValueAsState := p.dict(p.dict(w.dict["AP"])["N"])[value] != nil
	if w.flags&flagRadio == 0 || hasValueAsState {
		state = cmp.Or(state, value)
	}
	return cmp.Or(state, stateOff)
}

func (p *pdfPrinter) appearanceOf(w widget) (_ types.IndirectRef, isFound bool) {
	normal := p.dict(w.dict["AP"])["N"]
	if states := p.dict(normal); states != nil {
		normal = states[p.stateOf(w)]
	}
	ref, isRef := normal.(types.IndirectRef)
	stream, isStream := p.stream(normal)
	return ref, isRef && isStream && !p.boundsOf(stream).isEmpty()
}

func (p *pdfPrinter) boundsOf(form types.StreamDict) rect {
	m := identity
	if numbers := p.array(form.Dict["Matrix"]); len(numbers) == len(m) {
		for i, number := range numbers {
			m[i] = p.number(number)
		}
	}
	return m.apply(p.rect(form.Dict["BBox"]))
}

func (p *pdfPrinter) placeAppearance(overlay *canvas, w widget, appearance types.IndirectRef) {
	stream, _ := p.stream(appearance)
	// An appearance can do without these, and a form on a page cannot.
	if stream.Dict["Subtype"] == nil {
		p.touch(appearance)
		stream.Dict["Subtype"] = types.Name("Form")
	}
	if stream.Dict["Resources"] == nil && p.form["DR"] != nil {
		p.touch(appearance)
		stream.Dict["Resources"] = p.form["DR"]
	}
	// A widget in a layer shows only with it.
	if w.dict["OC"] != nil && stream.Dict["OC"] == nil {
		p.touch(appearance)
		stream.Dict["OC"] = w.dict["OC"]
	}
	overlay.place(p.refTo(appearance), stretch(p.boundsOf(stream), w.rect))
}

// drawFrame paints the background and the border that a widget asks for.
func (p *pdfPrinter) drawFrame(overlay *canvas, w widget) {
	look := p.dict(w.dict["MK"])
	if color := p.colorOf(look["BG"]); color != "" {
		overlay.fill(w.rect, color)
	}
	if color := p.colorOf(look["BC"]); color != "" {
		overlay.printf("%s %s %s f*\n", color, w.rect.path(), w.rect.grow(-0.75).path())
	}
}

// colorOf returns "" for no colour.
func (p *pdfPrinter) colorOf(object types.Object) pdf.Color {
	parts := p.array(object)
	operator := map[int]string{1: "g", 3: "rg", 4: "k"}[len(parts)]
	if operator == "" {
		return ""
	}
	var numbers []byte
	for _, part := range parts {
		numbers = append(strconv.AppendFloat(numbers, p.number(part), 'f', 3, 64), ' ')
	}
	return pdf.Color(string(numbers) + operator)
}

func (p *pdfPrinter) fontSize(w widget) float64 {
	const maxSize = 200
	match := fontSizePattern.FindStringSubmatch(cmp.Or(p.text(w.field["DA"]), p.text(p.form["DA"])))
	if match == nil {
		return defaultFieldSize
	}
	size, _ := strconv.ParseFloat(match[1], 64)
	return min(cmp.Or(size, defaultFieldSize), maxSize)
}
