@import dev.parley.reference.internal.page.PageBlock
@import dev.parley.reference.internal.page.ApiReferencePage
@param ApiReferencePage.Example example
<figure>
<div class="bar"><button type="button" data-choose="sh">curl</button><button type="button" data-choose="java">Java</button><button type="button" data-choose="javascript">JavaScript</button><button type="button" data-choose="python">Python</button><button type="button" class="copy">Copy</button></div>
@for(PageBlock.Code call : example.snippets())
<pre data-call="${call.language()}" tabindex="0">${call.text()}</pre>
@endfor
<figcaption class="bar"><b class="${example.status() < 400 ? "good" : "bad"}">${example.status()}</b> ${example.origin()}</figcaption>
@if(example.responseBody().isPresent())
<pre tabindex="0">${example.responseBody().get().text()}</pre>
@endif
</figure>
