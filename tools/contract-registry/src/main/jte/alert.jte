@param String text
@if(!text.isEmpty())
  <p class="alert" role="alert">@template.prose(text = text)</p>
@endif
