@import dev.parley.registry.internal.dashboard.page.DisplayFormats
@import java.util.List
@param String text
!{List<String> pieces = DisplayFormats.splitAtBackticks(text);}
@for(int i = 0; i < pieces.size(); i++)@if(i % 2 == 1)<code class="inline">${pieces.get(i)}</code>@else${pieces.get(i)}@endif@endfor
