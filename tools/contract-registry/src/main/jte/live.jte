@import dev.parley.internal.version.Event
@import dev.parley.registry.internal.dashboard.page.Cut
@import dev.parley.registry.internal.dashboard.page.Links
@import java.util.List
@param List<Event> events
@param boolean showsVersion = false
!{Cut<Event> some = Cut.of(events, 6);}
@for(Event event : some.items())
  <a class="chip live" href="${Links.to("/environment", "name", event.environment(), "service", event.service())}">${event.environment()}@if(showsVersion) <b>${event.version()}</b>@endif</a>
@endfor
@template.more(list = some)
