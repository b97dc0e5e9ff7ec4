@import dev.parley.tasks.internal.diff.DiffResult
@import dev.parley.analysis.diff.Change
@import dev.parley.registry.internal.dashboard.page.PageLayoutModel
@import dev.parley.registry.internal.dashboard.page.DisplayFormats
@import dev.parley.registry.internal.dashboard.services.VersionDiffPage
@param PageLayoutModel frame
@param VersionDiffPage page
@template.layout(frame = frame, title = "Diff of " + page.service(), section = "Services", content = @`
  <header class="title">
    <div>
      <p class="crumbs"><a href="/services">Services</a> / @template.serviceLink(name = page.service())</p>
      <h1>What changed</h1>
    </div>
    <form class="filters" action="/diff">
      <input type="hidden" name="service" value="${page.service()}">
      @template.field(label = "From", name = "from", value = page.from(), suggestions = page.versions())
      @template.field(label = "To", name = "to", value = page.to(), suggestions = page.versions())
      @template.choice(label = "Consumers in", name = "environment", value = page.request().text("environment"), options = page.request().queries().environments(), none = "Anywhere")
      <button>Compare</button>
    </form>
  </header>
  @template.alert(text = page.comparison().error())
  @if(page.comparison().value().isPresent())
    !{DiffResult comparison = page.comparison().value().get();}
    <ul class="tiles" aria-label="Summary">
      @for(Change.Level level : Change.Level.values())
        <li class="panel">@template.badge(word = DisplayFormats.label(level))<strong>${comparison.changes(level).size()}</strong></li>
      @endfor
      <li class="panel"><span class="soft">Version bump</span><strong>${DisplayFormats.label(comparison.bump())}</strong></li>
    </ul>
    @for(String warning : comparison.warnings())
      <p class="callout unknown">@template.prose(text = warning)</p>
    @endfor
    @for(Change change : page.changes().items())
      @template.change(change = change)
    @else
      @template.empty(title = "No change in meaning", text = @`A client of either version works with the other.`)
    @endfor
    @template.pager(list = page.changes(), of = "changes")
  @elseif(page.from().isEmpty())
    @template.empty(title = "Choose a version to compare with", text = @`Type any published version under From. A first version has none before it.`)
  @endif
`)
