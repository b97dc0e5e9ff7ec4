@import dev.parley.internal.version.Event
@import dev.parley.registry.internal.dashboard.page.Words
@import java.util.List
@param String label
@param List<Event> events
@template.table(label = label, columns = List.of("Service", "Version", "Event", "When", "By"), rows = @`
  @for(Event event : events)
    <tr>
      <th scope="row">@template.serviceLink(name = event.service())</th>
      <td>@template.versionLink(service = event.service(), version = event.version())</td>
      <td>@template.badge(word = Words.of(event.action()))</td>
      <td class="soft"><time datetime="${event.at().toString()}">${Words.time(event.at())}</time></td>
      <td>${event.by()}</td>
    </tr>
  @endfor
`)
