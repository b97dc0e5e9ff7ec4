@import dev.parley.internal.text.Text
@import dev.parley.internal.version.Event
@import dev.parley.registry.internal.dashboard.page.Cut
@import dev.parley.registry.internal.dashboard.page.Frame
@import dev.parley.registry.internal.dashboard.page.Links
@import dev.parley.registry.internal.dashboard.page.Listed
@import dev.parley.registry.internal.dashboard.page.Words
@import dev.parley.registry.internal.dashboard.services.ServicePage
@import java.util.List
@param Frame frame
@param ServicePage page
@template.layout(frame = frame, title = page.name(), section = "Services", content = @`
  <header class="title">
    <div>
      <p class="crumbs"><a href="/services">Services</a></p>
      <h1>${page.name()}</h1>
      @if(page.newest().isPresent() && !page.newest().get().owner().isEmpty())
        <p class="lead">Owned by @template.owner(name = page.newest().get().owner())</p>
      @endif
    </div>
    <div class="actions">
      @if(page.hasDrafts())
        <a class="button primary" href="${Links.to("/", "provider", page.name())}">Review its drafts</a>
      @endif
      <a class="button" href="${Links.to("/graph", "service", page.name())}">Blast radius</a>
      @if(page.newest().isPresent() && !page.consumers().isEmpty())
        <a class="button" href="${Links.to("/matrix", "provider", page.name())}">Matrix</a>
      @endif
    </div>
  </header>
  @if(!page.live().isEmpty())
    !{Cut<Event> live = Cut.of(page.live(), 12);}
    <ul class="tiles" aria-label="Live versions">
      @for(Event event : live.items())
        <li class="panel">
          <a class="soft" href="${Links.to("/environment", "name", event.environment(), "service", page.name())}">${event.environment()}</a>
          <strong>@template.versionLink(service = page.name(), version = event.version())</strong>
          <small>${Words.of(event.action())} @template.ago(at = event.at())</small>
        </li>
      @endfor
    </ul>
    @template.more(list = live)
  @endif
  <div class="with-aside">
    <section>
      <h2>Versions</h2>
      @if(page.versions().isEmpty())
        @template.unpublished(service = page.name())
      @else
        @template.table(label = "Versions", columns = List.of("Version", "Published", "Live in", "Check"), rows = @`
          @for(Listed version : page.versions().items())
            <tr>
              <th scope="row">@template.versionLink(service = page.name(), version = version.version())<small>${version.label("branch")} <code>${Text.shorten(version.label("commit"), 12)}</code></small></th>
              <td class="soft">@template.ago(at = version.at())</td>
              <td>@template.live(events = page.liveAs(version.version()))</td>
              <td class="links"><a href="${Links.to("/diff", "service", page.name(), "to", version.version())}">Diff</a> <a href="${Links.canIDeploy(page.name(), version.version(), "")}">Can I deploy?</a></td>
            </tr>
          @endfor
        `)
        @template.pager(list = page.versions(), of = "versions")
      @endif
    </section>
    <aside>
      <h2>Used by</h2>
      <p class="chips">@if(page.consumers().isEmpty())<span class="soft">No published version.</span>@endif @template.serviceChips(names = page.consumers().items())</p>
      @template.pager(list = page.consumers(), of = "consumers")
      @if(page.isProvider())
        <p><a href="${Links.to("/fixtures", "provider", page.name())}">Fixtures that it must honour</a></p>
      @endif
      <h2>Relies on</h2>
      <p class="chips">@if(page.providers().isEmpty())<span class="soft">Nothing, in its newest version.</span>@endif @template.serviceChips(names = page.providers().items())</p>
      @template.pager(list = page.providers(), of = "providers")
      @if(page.isConsumer())
        <p><a href="${Links.to("/fixtures", "consumer", page.name())}">Fixtures that its tests made</a></p>
      @endif
    </aside>
  </div>
`)
