@import dev.parley.reference.internal.page.PageBlock
@import dev.parley.reference.internal.page.StyledText
@import java.util.List
@param List<PageBlock> blocks
@for(PageBlock block : blocks)
@if(block instanceof PageBlock.Heading heading)
<h4>${heading.text()}</h4>
@elseif(block instanceof PageBlock.Paragraph paragraph)
<p>@template.line(line = paragraph.line())</p>
@elseif(block instanceof PageBlock.Bullets bullets)
<ul>@for(StyledText item : bullets.items())<li>@template.line(line = item)</li>@endfor</ul>
@elseif(block instanceof PageBlock.Code code)
<pre>${code.text()}</pre>
@elseif(block instanceof PageBlock.Table table)
<div class="table"><table>
<tr>@for(String head : table.headers())<th>${head}</th>@endfor</tr>
@for(List<StyledText> row : table.rows())
<tr>@for(StyledText cell : row)<td>@template.line(line = cell)</td>@endfor</tr>
@endfor
</table></div>
@endif
@endfor
