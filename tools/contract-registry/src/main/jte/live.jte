@import dev.parley.internal.version.deployment.DeploymentEvent
@import dev.parley.registry.internal.dashboard.page.TruncatedList
@import dev.parley.registry.internal.dashboard.page.DashboardLinks
@import java.util.List
@param List<DeploymentEvent> events
@param boolean showsVersion = false
!{TruncatedList<DeploymentEvent> some = TruncatedList.of(events, 6);}
@for(DeploymentEvent event : some.items())
  <a class="chip live" href="${DashboardLinks.to("/environment", "name", event.environment(), "service", event.service())}">${event.environment()}@if(showsVersion) <b>${event.version()}</b>@endif</a>
@endfor
@template.more(list = some)
