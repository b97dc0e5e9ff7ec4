@import dev.parley.reference.internal.page.Line
@import dev.parley.reference.internal.page.Line.Look
@param Line.Span span
@if(span.look() == Look.PLAIN)${span.text()}@elseif(span.look() == Look.CODE)<code>${span.text()}</code>@elseif(span.look() == Look.STRONG)<b>${span.text()}</b>@elseif(span.look() == Look.LINK)<a href="#${span.anchor()}">${span.text()}</a>@else<span class="${span.look().name().toLowerCase(java.util.Locale.ROOT)}">${span.text()}</span>@endif