@import dev.parley.internal.text.Text
@import dev.parley.internal.version.deployment.DeploymentEvent
@import dev.parley.registry.internal.dashboard.page.TruncatedList
@import dev.parley.registry.internal.dashboard.page.PageLayoutModel
@import dev.parley.registry.internal.dashboard.page.DashboardLinks
@import dev.parley.registry.internal.dashboard.page.VersionSummary
@import dev.parley.registry.internal.dashboard.page.DisplayFormats
@import dev.parley.registry.internal.dashboard.services.ServicePage
@import java.util.List
@param PageLayoutModel frame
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
        <a class="button primary" href="${DashboardLinks.to("/", "provider", page.name())}">Review its drafts</a>
      @endif
      <a class="button" href="${DashboardLinks.to("/graph", "service", page.name())}">Blast radius</a>
      @if(page.newest().isPresent() && !page.consumers().isEmpty())
        <a class="button" href="${DashboardLinks.to("/matrix", "provider", page.name())}">Matrix</a>
      @endif
    </div>
  </header>
  @if(!page.live().isEmpty())
    !{TruncatedList<DeploymentEvent> live = TruncatedList.of(page.live(), 12);}
    <ul class="tiles" aria-label="Live versions">
      @for(DeploymentEvent event : live.items())
        <li class="panel">
          <a class="soft" href="${DashboardLinks.to("/environment", "name", event.environment(), "service", page.name())}">${event.environment()}</a>
          <strong>@template.versionLink(service = page.name(), version = event.version())</strong>
          <small>${DisplayFormats.label(event.action())} @template.ago(at = event.at())</small>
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
          @for(VersionSummary version : page.versions().items())
            <tr>
              <th scope="row">@template.versionLink(service = page.name(), version = version.version())<small>${version.label("branch")} <code>${Text.shorten(version.label("commit"), 12)}</code></small></th>
              <td class="soft">@template.ago(at = version.publishedAt())</td>
              <td>@template.live(events = page.liveEventsOf(version.version()))</td>
              <td class="links"><a href="${DashboardLinks.to("/diff", "service", page.name(), "to", version.version())}">Diff</a> <a href="${DashboardLinks.canIDeploy(page.name(), version.version(), "")}">Can I deploy?</a></td>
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
        <p><a href="${DashboardLinks.to("/fixtures", "provider", page.name())}">Fixtures that it must pass</a></p>
      @endif
      <h2>Relies on</h2>
      <p class="chips">@if(page.providers().isEmpty())<span class="soft">Nothing, in its newest version.</span>@endif @template.serviceChips(names = page.providers().items())</p>
      @template.pager(list = page.providers(), of = "providers")
      @if(page.isConsumer())
        <p><a href="${DashboardLinks.to("/fixtures", "consumer", page.name())}">Fixtures that its tests made</a></p>
      @endif
    </aside>
  </div>
`)
