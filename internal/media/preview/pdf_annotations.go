package preview

import (
	"strings"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"
)

const (
	unseenFlags       = enums.FPDF_ANNOT_FLAG_HIDDEN | enums.FPDF_ANNOT_FLAG_NOVIEW
	passwordFieldFlag = 1 << 13
)

// formWithoutWindow has the callbacks that pdfium insists on, even for only reading a form.
var formWithoutWindow = structs.FPDF_FORMFILLINFO{
	FFI_Invalidate:         func(references.FPDF_PAGE, float64, float64, float64, float64) {},
	FFI_SetCursor:          func(enums.FXCT) {},
	FFI_SetTimer:           func(int, func(int)) int { return 0 },
	FFI_KillTimer:          func(int) {},
	FFI_GetLocalTime:       func() structs.FPDF_SYSTEMTIME { return structs.FPDF_SYSTEMTIME{} },
	FFI_GetPage:            func(references.FPDF_DOCUMENT, int) *references.FPDF_PAGE { return nil },
	FFI_GetRotation:        func(references.FPDF_PAGE) enums.FPDF_PAGE_ROTATION { return enums.FPDF_PAGE_ROTATION_NONE },
	FFI_ExecuteNamedAction: func(string) {},
}

// annotationReader reads what was filled in or typed onto pages. An annotation that it cannot read has no text.
type annotationReader struct {
	pdfDocument
	form references.FPDF_FORMHANDLE // Empty until the first field.
}

func (r *annotationReader) close() {
	if r.form != "" {
		_, _ = r.pdfium.FPDFDOC_ExitFormFillEnvironment(&requests.FPDFDOC_ExitFormFillEnvironment{FormHandle: r.form})
	}
}

func (r *annotationReader) textOf(pageIndex int) string {
	count, err := r.pdfium.FPDFPage_GetAnnotCount(&requests.FPDFPage_GetAnnotCount{Page: r.page(pageIndex)})
	if err != nil {
		return ""
	}

	var lines []string
	for i := range count.Count {
		found, err := r.pdfium.FPDFPage_GetAnnot(&requests.FPDFPage_GetAnnot{Page: r.page(pageIndex), Index: i})
		if err != nil {
			continue
		}
		if text := r.shownText(found.Annotation); text != "" {
			lines = append(lines, text)
		}
		_, _ = r.pdfium.FPDFPage_CloseAnnot(&requests.FPDFPage_CloseAnnot{Annotation: found.Annotation})
	}
	return strings.Join(lines, "\n")
}

func (r *annotationReader) shownText(annotation references.FPDF_ANNOTATION) string {
	flags, err := r.pdfium.FPDFAnnot_GetFlags(&requests.FPDFAnnot_GetFlags{Annotation: annotation})
	if err != nil || flags.Flags&unseenFlags != 0 {
		return ""
	}
	kind, err := r.pdfium.FPDFAnnot_GetSubtype(&requests.FPDFAnnot_GetSubtype{Annotation: annotation})
	if err != nil {
		return ""
	}

	switch kind.Subtype {
	case enums.FPDF_ANNOT_SUBTYPE_WIDGET:
		return r.fieldText(annotation)
	case enums.FPDF_ANNOT_SUBTYPE_LINK, enums.FPDF_ANNOT_SUBTYPE_POPUP:
		return ""
	}
	note, err := r.pdfium.FPDFAnnot_GetStringValue(&requests.FPDFAnnot_GetStringValue{
		Annotation: annotation,
		Key:        "Contents",
	})
	if err != nil {
		return ""
	}
	return note.Value
}

func (r *annotationReader) fieldText(field references.FPDF_ANNOTATION) string {
	if r.form == "" {
		opened, err := r.pdfium.FPDFDOC_InitFormFillEnvironment(&requests.FPDFDOC_InitFormFillEnvironment{
			Document:     r.handle,
			FormFillInfo: formWithoutWindow,
		})
		if err != nil {
			return ""
		}
		r.form = opened.FormHandle
	}

	kind, err := r.pdfium.FPDFAnnot_GetFormFieldType(&requests.FPDFAnnot_GetFormFieldType{
		FormHandle: r.form,
		Annotation: field,
	})
	if err != nil {
		return ""
	}
	switch kind.FormFieldType {
	case enums.FPDF_FORMFIELD_TYPE_TEXTFIELD:
		return r.typedValue(field)
	case enums.FPDF_FORMFIELD_TYPE_COMBOBOX, enums.FPDF_FORMFIELD_TYPE_LISTBOX:
		if labels := r.chosenLabels(field); len(labels) > 0 {
			return strings.Join(labels, "\n")
		}
		return r.typedValue(field)
	default:
		return ""
	}
}

// typedValue leaves out a password, which shows as dots.
func (r *annotationReader) typedValue(field references.FPDF_ANNOTATION) string {
	flags, err := r.pdfium.FPDFAnnot_GetFormFieldFlags(&requests.FPDFAnnot_GetFormFieldFlags{
		FormHandle: r.form,
		Annotation: field,
	})
	if err != nil || flags.Flags&passwordFieldFlag != 0 {
		return ""
	}
	value, err := r.pdfium.FPDFAnnot_GetFormFieldValue(&requests.FPDFAnnot_GetFormFieldValue{
		FormHandle: r.form,
		Annotation: field,
	})
	if err != nil {
		return ""
	}
	return value.FormFieldValue
}

// chosenLabels are what a choice shows. Its value may be a code.
func (r *annotationReader) chosenLabels(field references.FPDF_ANNOTATION) []string {
	options, err := r.pdfium.FPDFAnnot_GetOptionCount(&requests.FPDFAnnot_GetOptionCount{
		FormHandle: r.form,
		Annotation: field,
	})
	if err != nil {
		return nil
	}

	var labels []string
	for i := range options.OptionCount {
		option := requests.FPDFAnnot_IsOptionSelected{FormHandle: r.form, Annotation: field, Index: i}
		state, err := r.pdfium.FPDFAnnot_IsOptionSelected(&option)
		if err != nil || !state.IsOptionSelected {
			continue
		}
		label, err := r.pdfium.FPDFAnnot_GetOptionLabel(new(requests.FPDFAnnot_GetOptionLabel(option)))
		if err == nil {
			labels = append(labels, label.OptionLabel)
		}
	}
	return labels
}
