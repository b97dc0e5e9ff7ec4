@import dev.parley.analysis.diff.Change
@import dev.parley.analysis.internal.diff.Finding
@import dev.parley.internal.text.Text
@import dev.parley.registry.internal.dashboard.page.Words
@import dev.parley.registry.internal.dashboard.services.DiffPage
@import java.util.List
@param Change change
<article class="panel finding">
  <header>
    @template.badge(word = Words.of(change.level()))
    <h2>${change.operation().orElse("")} <code>${change.where()}</code></h2>
    <code class="soft">${change.code()}</code>
  </header>
  <p>@template.prose(text = change.message())</p>
  @if(change.level() != Change.Level.SAFE)
    <dl class="rules">
      @if(change.witness().isPresent())
        <dt>Witness</dt><dd><div class="code"><div>${Text.shorten(change.witness().get(), 4000)}</div></div></dd>
      @endif
      @if(!DiffPage.broken(change).isEmpty())
        <dt>Breaks</dt><dd>@template.serviceChips(names = DiffPage.broken(change))</dd>
      @endif
      @if(!Finding.unsureOf(change).isEmpty())
        <dt>May break</dt><dd>@template.serviceChips(names = Finding.unsureOf(change)) <span class="soft">A fixture does not say what is read of this answer.</span></dd>
      @endif
      @if(change.consumers().filter(List::isEmpty).isPresent())
        <dt>Breaks</dt><dd class="soft">No known consumer</dd>
      @endif
      <dt>Advice</dt><dd>@template.prose(text = change.advice())</dd>
    </dl>
  @endif
</article>
