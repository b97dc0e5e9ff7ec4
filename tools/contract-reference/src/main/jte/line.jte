@import dev.parley.reference.internal.page.StyledText
@param StyledText line
@for(StyledText.Span span : line.spans())@template.span(span = span)@endfor