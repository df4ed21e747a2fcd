package stamp

import "fmt"

// rect is in points. y grows upwards.
type rect struct {
	left   float64
	bottom float64
	right  float64
	top    float64
}

// rectBetween takes any two opposite corners.
func rectBetween(x0, y0, x1, y1 float64) rect {
	return rect{left: min(x0, x1), bottom: min(y0, y1), right: max(x0, x1), top: max(y0, y1)}
}

func (r rect) width() float64  { return r.right - r.left }
func (r rect) height() float64 { return r.top - r.bottom }
func (r rect) isEmpty() bool   { return !(r.width() > 0 && r.height() > 0) }

func (r rect) intersect(other rect) rect {
	return rect{
		left:   max(r.left, other.left),
		bottom: max(r.bottom, other.bottom),
		right:  min(r.right, other.right),
		top:    min(r.top, other.top),
	}
}

func (r rect) union(other rect) rect {
	if r.isEmpty() {
		return other
	}
	return rect{
		left:   min(r.left, other.left),
		bottom: min(r.bottom, other.bottom),
		right:  max(r.right, other.right),
		top:    max(r.top, other.top),
	}
}

func (r rect) grow(margin float64) rect {
	return rect{left: r.left - margin, bottom: r.bottom - margin, right: r.right + margin, top: r.top + margin}
}

// path is the operator that outlines the rectangle.
func (r rect) path() string {
	return fmt.Sprintf("%.2f %.2f %.2f %.2f re", r.left, r.bottom, r.width(), r.height())
}

// matrix is a transformation as PDF spells it.
type matrix [6]float64

var identity = matrix{1, 0, 0, 1, 0, 0}

func (m matrix) String() string {
	return fmt.Sprintf("%.5f %.5f %.5f %.5f %.3f %.3f", m[0], m[1], m[2], m[3], m[4], m[5])
}

func (m matrix) point(x, y float64) (float64, float64) {
	return m[0]*x + m[2]*y + m[4], m[1]*x + m[3]*y + m[5]
}

// apply returns the bounds of the transformed rectangle.
func (m matrix) apply(r rect) rect {
	x0, y0 := m.point(r.left, r.bottom)
	x1, y1 := m.point(r.right, r.top)
	x2, y2 := m.point(r.left, r.top)
	x3, y3 := m.point(r.right, r.bottom)
	return rectBetween(min(x0, x1, x2, x3), min(y0, y1, y2, y3), max(x0, x1, x2, x3), max(y0, y1, y2, y3))
}

// stretch maps one rectangle onto another.
func stretch(from, to rect) matrix {
	scaleX := to.width() / from.width()
	scaleY := to.height() / from.height()
	return matrix{scaleX, 0, 0, scaleY, to.left - from.left*scaleX, to.bottom - from.bottom*scaleY}
}

// view is the part of a page's own coordinates that a reader shows, and how it turns that clockwise.
// "Shown" coordinates start at the bottom left of the result.
type view struct {
	box      rect
	rotation int // 0, 90, 180 or 270
}

func uprightView(size PageSize) view { return view{box: rect{right: size.Width, top: size.Height}} }

func (v view) size() PageSize {
	if v.rotation%180 != 0 {
		return PageSize{Width: v.box.height(), Height: v.box.width()}
	}
	return PageSize{Width: v.box.width(), Height: v.box.height()}
}

// fromShown maps shown coordinates to the page's own.
func (v view) fromShown() matrix {
	switch v.rotation {
	case 90:
		return matrix{0, 1, -1, 0, v.box.right, v.box.bottom}
	case 180:
		return matrix{-1, 0, 0, -1, v.box.right, v.box.top}
	case 270:
		return matrix{0, -1, 1, 0, v.box.left, v.box.top}
	default:
		return matrix{1, 0, 0, 1, v.box.left, v.box.bottom}
	}
}

// toShown is the inverse of fromShown. The inverse of a rotation is its transpose.
func (v view) toShown() matrix {
	m := v.fromShown()
	return matrix{m[0], m[2], m[1], m[3], -m[0]*m[4] - m[1]*m[5], -m[2]*m[4] - m[3]*m[5]}
}

// rectOf returns an area in shown coordinates.
func (v view) rectOf(area Area) rect {
	size := v.size()
	return rect{
		left:   area.X * size.Width,
		bottom: (1 - area.Y - area.Height) * size.Height,
		right:  (area.X + area.Width) * size.Width,
		top:    (1 - area.Y) * size.Height,
	}
}

// areasOf returns the part of a shown rectangle that is on the page: one area, or none.
func (v view) areasOf(page int, shown rect) []Area {
	// The margin keeps X+Width from rounding to more than 1.
	const margin = 0.001
	size := v.size()
	shown = shown.intersect(rect{bottom: margin, right: size.Width - margin, top: size.Height})
	if shown.isEmpty() {
		return nil
	}
	return []Area{{
		Page:   page,
		X:      shown.left / size.Width,
		Y:      1 - shown.top/size.Height,
		Width:  shown.width() / size.Width,
		Height: shown.height() / size.Height,
	}}
}

// array spells the rectangle as an object.
func (r rect) array() string {
	return fmt.Sprintf("[%.3f %.3f %.3f %.3f]", r.left, r.bottom, r.right, r.top)
}
