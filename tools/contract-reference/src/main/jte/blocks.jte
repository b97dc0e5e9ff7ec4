@import dev.parley.reference.internal.page.Block
@import dev.parley.reference.internal.page.Line
@import java.util.List
@param List<Block> blocks
@for(Block block : blocks)
@if(block instanceof Block.Heading heading)
<h4>${heading.text()}</h4>
@elseif(block instanceof Block.Paragraph paragraph)
<p>@template.line(line = paragraph.line())</p>
@elseif(block instanceof Block.Bullets bullets)
<ul>@for(Line item : bullets.items())<li>@template.line(line = item)</li>@endfor</ul>
@elseif(block instanceof Block.Code code)
<pre>${code.text()}</pre>
@elseif(block instanceof Block.Table table)
<div class="table"><table>
<tr>@for(String head : table.heads())<th>${head}</th>@endfor</tr>
@for(List<Line> row : table.rows())
<tr>@for(Line cell : row)<td>@template.line(line = cell)</td>@endfor</tr>
@endfor
</table></div>
@endif
@endfor
