@import dev.parley.reference.internal.page.Line
@param Line line
@for(Line.Span span : line.spans())@template.span(span = span)@endfor