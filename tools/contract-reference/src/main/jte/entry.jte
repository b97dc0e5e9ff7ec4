@import dev.parley.reference.internal.page.ApiReferencePage
@param ApiReferencePage.Entry entry
@param boolean isServed
<article id="${entry.anchor()}">
<div class="text">
<h3><a href="#${entry.anchor()}">${entry.title()}</a></h3>
@if(entry.operation().isPresent())
!{ApiReferencePage.Operation call = entry.operation().get();}
<p class="route"><b class="method" data-method="${call.method()}">${call.method()}</b> <code>${call.path()}</code>@if(call.isDeprecated()) <span class="bad">deprecated</span>@endif</p>
@endif
@template.blocks(blocks = entry.blocks())
</div>
@if(entry.operation().isPresent())
<aside>
@for(ApiReferencePage.Example example : entry.operation().get().examples())
@template.example(example = example)
@endfor
@if(isServed && !entry.operation().get().examples().isEmpty())
@template.trial(call = entry.operation().get(), trial = entry.operation().get().examples().get(0).tryItForm())
@endif
</aside>
@endif
</article>
