let greeting = String.length "<b id='injected'>hello</b>"
