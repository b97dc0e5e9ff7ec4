@import dev.parley.reference.internal.page.Page
@param Page.Entry entry
@param boolean isServed
<article id="${entry.anchor()}">
<div class="text">
<h3><a href="#${entry.anchor()}">${entry.title()}</a></h3>
@if(entry.call().isPresent())
!{Page.Call call = entry.call().get();}
<p class="route"><b class="method" data-method="${call.method()}">${call.method()}</b> <code>${call.path()}</code>@if(call.isDeprecated()) <span class="bad">deprecated</span>@endif</p>
@endif
@template.blocks(blocks = entry.blocks())
</div>
@if(entry.call().isPresent())
<aside>
@for(Page.Example example : entry.call().get().examples())
@template.example(example = example)
@endfor
@if(isServed && !entry.call().get().examples().isEmpty())
@template.trial(call = entry.call().get(), trial = entry.call().get().examples().get(0).trial())
@endif
</aside>
@endif
</article>
