@import dev.parley.internal.fixture.StoredFixture
@import dev.parley.internal.text.Text
@import dev.parley.registry.internal.dashboard.page.Links
@import dev.parley.registry.internal.dashboard.review.Message
@param String label
@param Message message
@param StoredFixture fixture
<h4>${label} @for(String remark : message.remarks())<span class="remark">${remark}</span> @endfor</h4>
<div class="code">
  <div class="start">${message.start()}</div>
  @for(Message.Line line : message.headers().items())
    <div class="header">${line.name()}${line.value()}</div>
  @endfor
  @for(Message.Line line : message.body().items())
    <div class="line">${line.name()}<span class="${line.kind()}">${line.value()}</span></div>
  @endfor
</div>
@if(message.isCut())
  <p class="more">${Text.count(message.headers().more() + message.body().more(), "more line")}: <a href="${Links.fixture(fixture)}?as=json">see the whole JSON</a></p>
@endif
