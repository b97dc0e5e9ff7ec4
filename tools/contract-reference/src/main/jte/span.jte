@import dev.parley.reference.internal.page.StyledText
@import dev.parley.reference.internal.page.StyledText.Style
@param StyledText.Span span
@if(span.style() == Style.PLAIN)${span.text()}@elseif(span.style() == Style.CODE)<code>${span.text()}</code>@elseif(span.style() == Style.STRONG)<b>${span.text()}</b>@elseif(span.style() == Style.LINK)<a href="#${span.anchor()}">${span.text()}</a>@else<span class="${span.style().name().toLowerCase(java.util.Locale.ROOT)}">${span.text()}</span>@endif