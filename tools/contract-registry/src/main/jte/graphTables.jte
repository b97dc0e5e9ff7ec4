@import dev.parley.analysis.internal.graph.BlastRadius
@import dev.parley.analysis.internal.graph.DependencyEdge
@import dev.parley.analysis.internal.graph.GraphProblem
@import dev.parley.internal.text.Text
@import dev.parley.registry.internal.dashboard.graph.GraphDrawing
@import dev.parley.registry.internal.dashboard.graph.DependencyGraphPage
@import dev.parley.registry.internal.dashboard.page.DashboardLinks
@import dev.parley.registry.internal.dashboard.page.DisplayFormats
@import java.util.List
@param DependencyGraphPage page
@if(!page.request().text("service").isEmpty())
  <header class="heading">
    <h2>Blast radius <small>${Text.count(page.affected(), "service")}</small></h2>
    <p class="links"><a href="${DashboardLinks.service(page.request().text("service"))}">Open ${page.request().text("service")}</a> <a href="${page.link(page.request().text("owner"), "")}">Show all services</a></p>
  </header>
  @if(page.affectedServices().isEmpty())
    <p class="soft">No service here relies on it.</p>
  @else
    @template.table(label = "Blast radius", columns = List.of("Affected", "Owner", "How", "Dependency"), rows = @`
      @for(BlastRadius.AffectedService hit : page.affectedServices().items())
        <tr>
          <th scope="row"><a href="${page.link("", hit.service())}">${hit.service()}</a></th>
          <td>${page.graph().get(hit.service()).owner()}</td>
          <td>${hit.distance() == 1 ? "directly" : "through " + hit.via() + ", " + hit.distance() + " steps away"}</td>
          <td>${hit.isRequired() ? "required" : "optional"} ${DisplayFormats.label(hit.kind())}</td>
        </tr>
      @endfor
    `)
    @template.pager(list = page.affectedServices(), of = "services")
  @endif
@endif
@if(!page.drawing().lines().isEmpty())
  <h2>Arrows <small>the worst first</small></h2>
  @template.table(label = "Arrows", columns = List.of("Consumer", "Provider", "Source", "Verdict"), rows = @`
    @for(int i = page.drawing().lines().size() - 1; i >= 0; i--)
      !{GraphDrawing.Line line = page.drawing().lines().get(i);}
      !{DependencyEdge edge = line.edge();}
      <tr>
        <td>@template.serviceLink(name = edge.from())</td>
        <td><a href="${page.link("", edge.to())}">${edge.to()}</a></td>
        <td>
          @if(edge.isUsed())<a href="${DashboardLinks.to("/fixtures", "provider", edge.to(), "consumer", edge.from())}">${Text.count(edge.fixtures(), "fixture")}</a>@endif
          @if(edge.isDeclared()) <span class="chip">declared ${DisplayFormats.label(edge.kind())} ${String.join(", ", edge.ranges())}</span>@endif
        </td>
        <td>@template.badge(word = DisplayFormats.label(line.verdict()))</td>
      </tr>
    @endfor
  `)
@endif
@if(!page.problems().isEmpty())
  <h2>Problems</h2>
  @template.table(label = "Problems", columns = List.of("Level", "Finding"), rows = @`
    @for(GraphProblem problem : page.problems().items())
      <tr>
        <td>@template.badge(word = problem.level())</td>
        <td class="wide">${problem.message()}<small>@template.prose(text = problem.nextStep())</small></td>
      </tr>
    @endfor
  `)
  @template.pager(list = page.problems(), of = "findings")
@endif
@if(page.request().text("service").isEmpty() && page.drawing().boxes().size() < page.matchingServices().size())
  <h2>Services <small>the most relied on first</small></h2>
  @template.table(label = "Services", columns = List.of("Service", "Owner", "Arrows in", "Arrows out"), rows = @`
    @for(String name : page.services().items())
      !{String owner = page.graph().get(name).owner();}
      <tr>
        <th scope="row"><a href="${page.link("", name)}">${name}</a></th>
        <td>@if(!owner.isEmpty())<a href="${page.link(owner, "")}">${owner}</a>@endif</td>
        <td>${page.graph().edgesTo(name).size()}</td>
        <td>${page.graph().edgesFrom(name).size()}</td>
      </tr>
    @endfor
  `)
  @template.pager(list = page.services(), of = "services")
@endif
