@import dev.parley.analysis.internal.graph.BlastRadius
@import dev.parley.analysis.internal.graph.Edge
@import dev.parley.analysis.internal.graph.Problem
@import dev.parley.internal.text.Text
@import dev.parley.registry.internal.dashboard.graph.Drawing
@import dev.parley.registry.internal.dashboard.graph.GraphPage
@import dev.parley.registry.internal.dashboard.page.Links
@import dev.parley.registry.internal.dashboard.page.Words
@import java.util.List
@param GraphPage page
@if(!page.service().isEmpty())
  <header class="heading">
    <h2>Blast radius <small>${Text.count(page.affected(), "service")}</small></h2>
    <p class="links"><a href="${Links.service(page.service())}">Open ${page.service()}</a> <a href="${page.link(page.owner(), "")}">Show all services</a></p>
  </header>
  @if(page.hits().isEmpty())
    <p class="soft">No service here relies on it.</p>
  @else
    @template.table(label = "Blast radius", columns = List.of("Affected", "Owner", "How", "Need"), rows = @`
      @for(BlastRadius.Hit hit : page.hits().items())
        <tr>
          <th scope="row"><a href="${page.link("", hit.service())}">${hit.service()}</a></th>
          <td>${page.graph().get(hit.service()).owner()}</td>
          <td>${hit.distance() == 1 ? "directly" : "through " + hit.via() + ", " + hit.distance() + " steps away"}</td>
          <td>${hit.isRequired() ? "required" : "optional"} ${Words.of(hit.kind())}</td>
        </tr>
      @endfor
    `)
    @template.pager(list = page.hits(), of = "services")
  @endif
@endif
@if(!page.drawing().lines().isEmpty())
  <h2>Arrows <small>the worst first</small></h2>
  @template.table(label = "Arrows", columns = List.of("Consumer", "Provider", "Known from", "Verdict"), rows = @`
    @for(int i = page.drawing().lines().size() - 1; i >= 0; i--)
      !{Drawing.Line line = page.drawing().lines().get(i);}
      !{Edge edge = line.edge();}
      <tr>
        <td>@template.serviceLink(name = edge.from())</td>
        <td><a href="${page.link("", edge.to())}">${edge.to()}</a></td>
        <td>
          @if(edge.isUsed())<a href="${Links.to("/fixtures", "provider", edge.to(), "consumer", edge.from())}">${Text.count(edge.fixtures(), "fixture")}</a>@endif
          @if(edge.isDeclared()) <span class="chip">declared ${Words.of(edge.kind())} ${String.join(", ", edge.ranges())}</span>@endif
        </td>
        <td>@template.badge(word = Words.of(line.judgement()))</td>
      </tr>
    @endfor
  `)
@endif
@if(!page.problems().isEmpty())
  <h2>Worth a look</h2>
  @template.table(label = "Worth a look", columns = List.of("Level", "Finding"), rows = @`
    @for(Problem problem : page.problems().items())
      <tr>
        <td>@template.badge(word = problem.level())</td>
        <td class="wide">${problem.message()}<small>@template.prose(text = problem.next())</small></td>
      </tr>
    @endfor
  `)
  @template.pager(list = page.problems(), of = "findings")
@endif
@if(page.service().isEmpty() && page.drawing().boxes().size() < page.wanted().size())
  <h2>Services <small>the most relied on first</small></h2>
  @template.table(label = "Services", columns = List.of("Service", "Owner", "Arrows in", "Arrows out"), rows = @`
    @for(String name : page.services().items())
      !{String owner = page.graph().get(name).owner();}
      <tr>
        <th scope="row"><a href="${page.link("", name)}">${name}</a></th>
        <td>@if(!owner.isEmpty())<a href="${page.link(owner, "")}">${owner}</a>@endif</td>
        <td>${page.graph().to(name).size()}</td>
        <td>${page.graph().from(name).size()}</td>
      </tr>
    @endfor
  `)
  @template.pager(list = page.services(), of = "services")
@endif
