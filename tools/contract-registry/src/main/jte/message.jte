@import dev.parley.internal.fixture.StoredFixture
@import dev.parley.internal.text.Text
@import dev.parley.registry.internal.dashboard.page.DashboardLinks
@import dev.parley.registry.internal.dashboard.review.HttpMessageExcerpt
@param HttpMessageExcerpt message
@param StoredFixture fixture
<h4>${message.label()} @for(String remark : message.tags())<span class="remark">${remark}</span> @endfor</h4>
<div class="code">
  <div class="start">${message.startLine()}</div>
  @for(HttpMessageExcerpt.Line line : message.headers().items())
    <div class="header">${line.name()}${line.value()}</div>
  @endfor
  @for(HttpMessageExcerpt.Line line : message.body().items())
    <div class="line">${line.name()}<span class="${line.kind()}">${line.value()}</span></div>
  @endfor
</div>
@if(message.isTruncated())
  <p class="more">${Text.count(message.headers().omitted() + message.body().omitted(), "more line")}: <a href="${DashboardLinks.fixture(fixture)}?as=json">see the whole JSON</a></p>
@endif
