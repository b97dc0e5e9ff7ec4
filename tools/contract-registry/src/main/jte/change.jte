@import dev.parley.analysis.diff.Change
@import dev.parley.analysis.internal.diff.DetectedChange
@import dev.parley.internal.text.Text
@import dev.parley.registry.internal.dashboard.page.DisplayFormats
@import dev.parley.tasks.internal.diff.DiffResult
@import java.util.List
@param Change change
<article class="panel finding">
  <header>
    @template.badge(word = DisplayFormats.label(change.level()))
    <h2>${change.operation().orElse("")} <code>${change.where()}</code></h2>
    <code class="soft">${change.code()}</code>
  </header>
  <p>@template.prose(text = change.message())</p>
  @if(change.level() != Change.Level.SAFE)
    <dl class="rules">
      @if(change.witness().isPresent())
        <dt>Example</dt><dd><div class="code"><div>${Text.shorten(change.witness().get(), 4000)}</div></div></dd>
      @endif
      @if(!DiffResult.brokenConsumers(change).isEmpty())
        <dt>Breaks</dt><dd>@template.serviceChips(names = DiffResult.brokenConsumers(change))</dd>
      @endif
      @if(!DetectedChange.possiblyAffectedBy(change).isEmpty())
        <dt>May break</dt><dd>@template.serviceChips(names = DetectedChange.possiblyAffectedBy(change)) <span class="soft">A fixture does not declare which fields of this response are read.</span></dd>
      @endif
      @if(change.consumers().orElse(List.of()).isEmpty())
        <dt>Breaks</dt><dd class="soft">No known consumer</dd>
      @endif
      <dt>Advice</dt><dd>@template.prose(text = change.advice())</dd>
    </dl>
  @endif
</article>
